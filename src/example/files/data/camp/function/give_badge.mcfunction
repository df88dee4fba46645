# Many advancements share this reward. Change it here, and they all change.
scoreboard players add @s camp.badges 1
title @s actionbar {"text":"You earned a badge!","color":"gold"}

# ~ ~ ~ means "right here".
playsound minecraft:entity.player.levelup player @s ~ ~ ~

# "execute if" runs a command only when something is true. There are 8 badges in all.
execute if score @s camp.badges matches 8 run function camp:all_badges
