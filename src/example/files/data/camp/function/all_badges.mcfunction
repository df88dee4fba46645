# camp:give_badge runs this when a player earns their last badge.
title @s title {"text":"Top Camper!","color":"gold","bold":true}
give @s minecraft:cake
