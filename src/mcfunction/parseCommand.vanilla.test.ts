import { expect, test } from 'vitest'
import type { CommandNode } from '../game/commandTree'
import { GAME_VERSIONS } from '../game/versions'
import { everyCommand } from '../testing/commandSamples'
import { gameData } from '../testing/gameData'
import { hasShared } from '../testing/shared'
import { vanillaReport } from '../testing/vanilla'
import { parseCommand } from './parseCommand'

const ABOVE_LEVEL_2 =
  /^(ban|ban-ip|banlist|debug|deop|jfr|kick|op|pardon|pardon-ip|perf|publish|save-all|save-off|save-on|setidletimeout|stop|tick|transfer|unpublish|whitelist|datapack create)( |$)/

test.skipIf(!hasShared).each(GAME_VERSIONS)(
  'every path of the tree of %s parses',
  async (version) => {
    // oxlint-disable-next-line typescript/no-unsafe-type-assertion -- the game's own report
    const commands = everyCommand((await vanillaReport(version, 'commands.json')) as CommandNode)
    expect(commands.length).toBeGreaterThan(1000)
    const wrong = commands.flatMap((text) => {
      const { problems, isWhole } = parseCommand(text, gameData(version))
      const codes = problems.map(({ code }) => code).join()
      const expected = ABOVE_LEVEL_2.test(text) ? 'permission-level' : ''
      return isWhole && codes === expected ? [] : [`${text}: ${problems[0]?.message}`]
    })
    expect(wrong.slice(0, 10)).toEqual([])
  },
)
