# This function runs 20 times every second, so keep it short.

# No trigger counts jumps, so Sack Race uses the "impossible" trigger and we grant it here.
# @a means all players, and the part in [ ] picks only some of them:
# those with 50 or more jumps (50..) who do not have Sack Race yet.
# Try it: change 50 to 5, then change the description of Sack Race to match.
advancement grant @a[scores={camp.jumps=50..},advancements={camp:sack_race=false}] only camp:sack_race
