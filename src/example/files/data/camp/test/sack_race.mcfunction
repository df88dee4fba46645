#> Sack Race takes 50 jumps, and gives one badge
# @dummy

scoreboard players set @s camp.jumps 49
await delay 2t
assert entity @s[advancements={camp:sack_race=false}]

scoreboard players add @s camp.jumps 1
await entity @s[advancements={camp:sack_race=true}]

# The score stays at 50, which must not earn a badge on every tick.
await delay 5t
assert score @s camp.badges matches 1
