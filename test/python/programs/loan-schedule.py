principal, annual, months = 5000, 0.065, 6
rate = annual / 12
payment = principal * rate / (1 - (1 + rate) ** -months)
print(f"{'#':>2} {'Interest':>10} {'Principal':>10} {'Balance':>10}")
print("-" * 35)
balance = principal
for m in range(1, months + 1):
    interest = round(balance * rate, 2)
    balance -= payment - interest
    print(f"{m:2d} {interest:10.2f} {payment - interest:10.2f} {balance:10,.2f}")
print("Total: $" + format(payment * months, ",.2f"), balance)
