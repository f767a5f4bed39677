from shop.units import percent
RATE = percent(20)
