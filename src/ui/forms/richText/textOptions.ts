import type { GameData } from '../../../game/gameData'
import { scoreboardOf } from '../../../scoreboard/scoreboard'
import { loadedGameData } from '../../../store/gameData'
import { openPack } from '../../../store/openPack'
import type { PickerListProps, PickerOption } from '../../kit/Picker'

export function objectiveOptions(): PickerOption[] {
  const { pack } = openPack()
  const game = loadedGameData(pack.version)
  return (game ? scoreboardOf(pack, game).objectives : []).map(({ name }) => ({
    value: name,
    label: name,
  }))
}

/** What a picker needs to list the game's keys with this prefix by their English text. */
export function keyOptions(
  game: GameData,
  prefix: string,
): Pick<PickerListProps, 'getOptions' | 'optionFor'> {
  return {
    getOptions: () =>
      game
        .translations()
        .filter(([key]) => key.startsWith(prefix))
        .map(([key, text]) => ({ value: key, label: text, detail: key })),
    optionFor: (key) => ({ value: key, label: `Use ${key}`, detail: 'your own key' }),
  }
}
