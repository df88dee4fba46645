#> The cake comes with the last badge, and not before
# @dummy

advancement grant @s from camp:firewood
advancement grant @s until camp:blossom_hike
await score @s camp.badges matches 7
execute store result score #cakes camp.badges run clear @s minecraft:cake 0
assert score #cakes camp.badges matches 0

advancement grant @s only camp:field_trip
await score @s camp.badges matches 8
execute store result score #cakes camp.badges run clear @s minecraft:cake 0
assert score #cakes camp.badges matches 1
