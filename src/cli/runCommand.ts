import { parseArgs } from 'node:util'
import { EXIT_ERRORS, EXIT_FINE, printable, type Command } from './command'
import { loadGame } from './loadGame'
import { onePack, openPackAt, PACK_OPTIONS, PACK_USAGE, wholeNumber } from './packOptions'
import type { Report } from './playPack'

export const runCommand: Command = {
  usage: `run ${PACK_USAGE} [--command COMMAND]... [--ticks N] [--seed N] [--json]`,
  summary: 'Load the pack in the simulator, run commands as a player, tick, and print the result.',
  async run(args, { out, err }) {
    const { values, positionals } = parseArgs({
      args,
      allowPositionals: true,
      options: {
        ...PACK_OPTIONS,
        command: { type: 'string', multiple: true },
        ticks: { type: 'string' },
        seed: { type: 'string' },
        json: { type: 'boolean' },
      },
    })
    const plan = {
      commands: values.command ?? [],
      ticks: wholeNumber('--ticks', values.ticks),
      seed: wholeNumber('--seed', values.seed),
    }
    const pack = await openPackAt(onePack(positionals, runCommand), values, { err })
    const { playPack } = await import('./playPack')
    const { report, feedback, complaints, hasErrors } = playPack(pack, loadGame(pack.version), plan)
    for (const complaint of complaints) err(printable(complaint))
    const done = `Ran ${plan.ticks} ${plan.ticks === 1 ? 'tick' : 'ticks'} as Minecraft ${pack.version}.`
    out(values.json ? JSON.stringify(report, undefined, 2) : readable(report, feedback) + done)
    return hasErrors ? EXIT_ERRORS : EXIT_FINE
  },
}

function readable(
  { chat, scores, storage, advancements, notSimulated }: Report,
  feedback: readonly string[],
): string {
  const sections = {
    Commands: feedback,
    Chat: chat.flatMap((text) => text.split('\n')),
    Scores: Object.entries(scores).flatMap(([objective, holders]) =>
      Object.entries(holders).map(([holder, score]) => `${objective}: ${holder} = ${score}`),
    ),
    Storage: Object.entries(storage).map(([id, snbt]) => `${id} = ${snbt}`),
    Advancements: Object.values(advancements).flat(),
    'Not simulated': notSimulated,
  }
  return Object.entries(sections)
    .filter(([, lines]) => lines.length > 0)
    .map(
      ([title, lines]) => `${title}\n${lines.map((line) => `  ${printable(line)}\n`).join('')}\n`,
    )
    .join('')
}
