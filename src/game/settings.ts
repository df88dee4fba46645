// Each in the order of the numbers that old commands and NBT use.
export const GAME_MODES: readonly string[] = ['survival', 'creative', 'adventure', 'spectator']
export const DIFFICULTIES: readonly string[] = ['peaceful', 'easy', 'normal', 'hard']
