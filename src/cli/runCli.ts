import { version } from '../../package.json'
import { ArchiveError } from '../pack/archive/archiveError'
import { checkCommand } from './checkCommand'
import { CliError, errorCode, EXIT_FINE, EXIT_UNUSABLE, printable, type Output } from './command'
import { convertCommand } from './convertCommand'
import { exportCommand } from './exportCommand'
import { runCommand } from './runCommand'
import { serveCommand } from './serveCommand'
import { testCommand } from './testCommand'

const COMMANDS = new Map([
  ['serve', serveCommand],
  ['export', exportCommand],
  ['check', checkCommand],
  ['run', runCommand],
  ['test', testCommand],
  ['convert', convertCommand],
])

const HELP = [
  'Packwright: an editor for Minecraft Java Edition data packs',
  '',
  ...[...COMMANDS.values()].map(({ usage, summary }) => `  packwright ${usage}\n      ${summary}`),
  '  packwright --help | --version',
  '',
  'PACK is a zip or a folder. Exit status: 0 fine, 1 errors found, 2 unusable input or call.',
  'test exits with its number of failures, up to 125.',
].join('\n')

/** Runs one call and resolves to its exit status. */
export async function runCli(args: string[], output: Output): Promise<number> {
  if (args.includes('--help') || args.includes('-h') || args[0] === 'help') {
    output.out(HELP)
    return EXIT_FINE
  }
  if (args[0] === '--version' || args[0] === '-v') {
    output.out(version)
    return EXIT_FINE
  }
  const [name = '', ...rest] = args[0] && !args[0].startsWith('-') ? args : ['serve', ...args]
  const command = COMMANDS.get(name)
  try {
    if (!command) throw new CliError(`There is no command "${name}". See packwright --help.`)
    return await command.run(rest, output)
  } catch (error) {
    const isExpected =
      error instanceof CliError || error instanceof ArchiveError || errorCode(error)
    if (!isExpected || !(error instanceof Error)) throw error
    // Node's own messages may have several lines.
    output.err(`packwright: ${error.message.split('\n').map(printable).join('\n')}`)
    if (errorCode(error)?.startsWith('ERR_PARSE_ARGS')) output.err('See packwright --help.')
    return EXIT_UNUSABLE
  }
}
