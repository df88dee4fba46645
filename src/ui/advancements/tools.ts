// What the tree can be drawn without. Most of its weight is the schema and the command parser.
export { paste } from '../../advancement/paste'
export { CommandPanel } from './commands/CommandPanel'
export { Inspector } from './inspector/Inspector'
export { PlayerPanel } from './playerView/PlayerPanel'
