# The reward for Hero of the Camp.
tellraw @a [{"selector":"@s"},{"text":" saved the camp. Three cheers!","color":"yellow"}]

# ~ ~1 ~ is one block above the player's feet. The last number is how many sparks fly.
particle minecraft:totem_of_undying ~ ~1 ~ 0.5 0.5 0.5 0.3 80

# One function can run another.
function camp:give_badge
