class InsufficientFunds(Exception):
    def __init__(self, need, have):
        super().__init__(f"need {need}, have {have}")
        self.short = need - have

class Account:
    count = 0
    def __init__(self, owner, balance=0):
        Account.count += 1
        self.owner = owner
        self.__balance = balance
    @property
    def balance(self):
        return self.__balance
    def withdraw(self, amount):
        if amount > self.__balance:
            raise InsufficientFunds(amount, self.__balance)
        self.__balance -= amount

a = Account("Ann", 100)
for action in (lambda: a.withdraw(30.5), lambda: a.withdraw(80), lambda: setattr(a, "balance", 1), lambda: a.__balance):
    try:
        action()
    except InsufficientFunds as e:
        print(e, e.short)
    except AttributeError as e:
        print(e)
    else:
        print("ok", vars(a), a.count)
