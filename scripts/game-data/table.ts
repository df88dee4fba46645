import type { GameVersion } from '../../src/game/versions'

export interface Row {
  /** The minecraft-data version with the blocks, names and stack sizes; the newest it has, after that. */
  readonly data: string
  /** The installed sandstone that lists this version's ids. Without one, they are derived. */
  readonly sandstone?: string
  /**
   * The folder of minecraft-data with the command tree. Without one, the previous version's tree is
   * taken. Either way `patches/commands/<version>.txt` is then applied.
   */
  readonly commands?: string
  /** Whether an experimental feature can add content, and with it tags that no list has. */
  readonly experiments?: boolean
}

export const TABLE: Readonly<Record<GameVersion, Row>> = {
  '1.20.4': { data: '1.20.4', commands: '1.20.3', experiments: true },
  '1.20.6': { data: '1.20.6', commands: '1.20.5', experiments: true },
  '1.21.1': { data: '1.21.1' },
  '1.21.3': { data: '1.21.3', experiments: true },
  '1.21.4': { data: '1.21.4' },
  '1.21.5': { data: '1.21.5', commands: '1.21.5' },
  '1.21.6': { data: '1.21.6', commands: '1.21.6' },
  '1.21.8': { data: '1.21.8' },
  '1.21.10': { data: '1.21.10' },
  '1.21.11': { data: '1.21.11', commands: '26.1' },
  '26.1': { data: '26.1', commands: '26.1', sandstone: 'sandstone-26.1' },
  '26.2': { data: '26.1', sandstone: 'sandstone-26.2' },
  '26.3': { data: '26.1', sandstone: 'sandstone-26.3' },
}
