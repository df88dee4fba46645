/** A node of the game's command tree, in the shape of the game's own `commands.json` report. */
export interface CommandNode {
  readonly type: 'root' | 'literal' | 'argument'
  readonly children?: Readonly<Record<string, CommandNode>>
  readonly executable?: boolean
  /** Path from the root to the node whose children follow this one. */
  readonly redirect?: readonly string[]
  /** The argument type, such as `minecraft:entity`. */
  readonly parser?: string
  readonly properties?: Readonly<Record<string, string | number | boolean>>
}
