# This function runs when the world opens, and again after /reload.
# A line that starts with # is a note for people. The game skips it.

# An objective keeps one number for each player.
# "dummy" means that only commands change the number.
scoreboard objectives add camp.badges dummy {"text":"Camp Badges","color":"gold"}

# The game counts this one by itself: it goes up by 1 with every jump.
scoreboard objectives add camp.jumps minecraft.custom:minecraft.jump

# Show everyone's badges at the side of the screen.
scoreboard objectives setdisplay sidebar camp.badges
