#> A log earns Firewood Duty, and a stick does not
# @dummy

give @s minecraft:stick
await delay 2t
assert entity @s[advancements={camp:firewood=false}]

give @s minecraft:birch_log
await entity @s[advancements={camp:firewood=true}]
await score @s camp.badges matches 1
