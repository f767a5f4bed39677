def euros(cents):
    return f"€{cents / 100:,.2f}"

def share(total, people):
    return total // people
