class VM:
    def __init__(self):
        self.stack, self.pc = [], 0
    def op_push(self, n): self.stack.append(int(n))
    def op_dup(self): self.stack.append(self.stack[-1])
    def op_add(self): self.stack[-2:] = [sum(self.stack[-2:])]
    def op_out(self): print(self.stack.pop(), end=";")
    def op_jnz(self, to):
        if self.stack.pop():
            self.pc = int(to)
    def run(self, program):
        while self.pc < len(program):
            name, *args = program[self.pc].split()
            self.pc += 1
            getattr(self, "op_" + name)(*args)

try:
    VM().run("push 3,dup,out,push -1,add,dup,jnz 1,halt".split(","))
except AttributeError as e:
    print("\n", e)
print([name for name in dir(VM) if name.startswith("op_")])
