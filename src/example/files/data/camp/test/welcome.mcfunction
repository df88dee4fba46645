#> A new camper is welcomed with torches, and has no badges yet
# @dummy

# This is a test. The line @dummy above brings in a pretend player, who is @s here.
# "await" waits until something is true. "assert" fails the test unless it is true right now.
await entity @s[advancements={camp:root=true}]
assert score @s camp.badges matches 0

# Clearing 0 torches takes none away, but counts them.
execute store result score #torches camp.badges run clear @s minecraft:torch 0
assert score #torches camp.badges matches 8
