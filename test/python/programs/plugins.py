class Plugin:
    registry = {}
    def __init_subclass__(cls, name=None, **kwargs):
        super().__init_subclass__(**kwargs)
        Plugin.registry[name or cls.__name__.lower()] = cls
    def apply(self, text):
        return text

class Upper(Plugin):
    def apply(self, text): return super().apply(text).upper()

class Quote(Plugin, name="q"):
    def apply(self, text): return "'" + super().apply(text) + "' he said"

class Both(Quote, Upper):
    pass

for name, cls in Plugin.registry.items():
    print(name, cls().apply("hi"), [c.__name__ for c in cls.__mro__], cls)
