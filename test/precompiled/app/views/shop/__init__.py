from .tax import RATE
__all__ = ["RATE", "units"]
