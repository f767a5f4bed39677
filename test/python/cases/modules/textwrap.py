import textwrap
text = "The well-known fox--quick, brown--jumps.\tOver a 😀😀😀😀😀😀😀😀 dog."
#---
textwrap.wrap(text, 10), textwrap.wrap(text), textwrap.wrap("  ")
#=> (['The well-', 'known fox', '--quick,', 'brown--', 'jumps.', 'Over a', '😀😀😀😀😀😀😀😀', 'dog.'], ['The well-known fox--quick, brown--jumps.        Over a 😀😀😀😀😀😀😀😀 dog.'], [])
textwrap.wrap(text, 6, break_long_words=False, break_on_hyphens=False)
#=> ['The', 'well-known', 'fox--quick,', 'brown--jumps.', 'Over a', '😀😀😀😀😀😀😀😀', 'dog.']
textwrap.fill(text, width=20, initial_indent="* ", subsequent_indent="  ", tabsize=2)
#=> '* The well-known fox\n  --quick, brown--\n  jumps.  Over a\n  😀😀😀😀😀😀😀😀 dog.'
textwrap.wrap(text, 12, drop_whitespace=False, expand_tabs=False, fix_sentence_endings=True)
#=> ['The well-', 'known fox--', 'quick, brown', '--jumps.  ', 'Over a ', '😀😀😀😀😀😀😀😀 ', 'dog.']
textwrap.wrap(text, 16, max_lines=2), textwrap.wrap("ab cdefghijklmn op", 12, max_lines=2)
#=> (['The well-known', 'fox-- [...]'], ['ab [...]'])
textwrap.shorten("one  two\nthree", 13), textwrap.shorten("one two three", 12), textwrap.shorten("abcdefgh", 5, placeholder="…")
#=> ('one two three', 'one [...]', '…')
textwrap.shorten("one two", 3)
#=> raises ValueError: placeholder too large for max width
textwrap.wrap("a", 0)
#=> raises ValueError: invalid width 0 (must be > 0)
textwrap.dedent("\n    a\n      b\n  \n    c"), textwrap.dedent("\ta\n  b")
#=> ('\na\n  b\n\nc', '\ta\n  b')
textwrap.indent("a\n\n b\r\n", "> "), textwrap.indent("a\n\nb", "+", lambda line: True)
#=> ('> a\n\n>  b\r\n', '+a\n+\n+b')
class Shouting(textwrap.TextWrapper):
    def wrap(self, text):
        return super().wrap(text.upper())
wrapper = Shouting(width=50)
wrapper.width = 5
wrapper.fill("ab cd ef"), wrapper.placeholder
#=> ('AB CD\nEF', ' [...]')
