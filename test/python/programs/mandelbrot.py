def escapes(cx, cy, limit=30):
	x = y = 0.0
	for i in range(limit):
		x, y = x*x - y*y + cx, 2*x*y + cy
		if x*x + y*y > 4:
			return i
	return -1

SHADES = " .:-=+*%#"
for row in range(-5, 6):
	print("".join(SHADES[min(escapes(col / 12, row / 5), 7)] for col in range(-24, 8)))
