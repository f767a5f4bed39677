ballots = [list(b) for b in "ABC ABC BCA BAC CBA CBA CAB ACB BCA CBA".split()]
running = ["A", "B", "C"]
round_no = 0
while True:
    round_no += 1
    votes = {c: 0 for c in running}
    for ballot in ballots:
        votes[next(c for c in ballot if c in votes)] += 1
    print("Round %(n)d: %(votes)s" % {"n": round_no, "votes": votes})
    leader = max(votes, key=votes.get)
    if votes[leader] * 2 > len(ballots):
        break
    running.remove(min(reversed(votes), key=votes.__getitem__))
print(leader, "wins with", str(100 * votes[leader] / len(ballots)) + "%")
