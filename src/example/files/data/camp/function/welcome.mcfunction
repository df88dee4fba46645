# The reward for the first advancement, so it runs once for each new player.
# In a reward, @s is the player who earned it.
tellraw @s {"text":"Welcome to Camp Creeper! Press L to see your quests.","color":"green"}

# Every camper needs a light. Try it: give them something else as well.
give @s minecraft:torch 8

# Adding 0 puts the player on the sidebar before their first badge.
scoreboard players add @s camp.badges 0
