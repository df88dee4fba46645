import { toGameName } from '../game/resourceId'
import type { GameVersion } from '../game/versions'
import { PackFile } from '../pack/packFile'
import { bootstrapClass, buildScript, mainClass, pluginYaml, readme } from './paperSources'

export interface PaperTarget {
  /** The version of `io.papermc.paper:paper-api`. */
  readonly dependency: string
  /** The oldest server that loads the plugin. */
  readonly apiVersion: string
  readonly java: number
}

function snapshot(release: string, apiVersion = release): PaperTarget {
  return { dependency: `${release}-R0.1-SNAPSHOT`, apiVersion, java: 21 }
}

function build(release: string, apiVersion = release): PaperTarget {
  return { dependency: `${release}.build.+`, apiVersion, java: 25 }
}

/** Paper gained the datapack discovery event during 1.21.4. */
export const PAPER_TARGETS: Readonly<Record<GameVersion, PaperTarget | undefined>> = {
  '1.20.4': undefined,
  '1.20.6': undefined,
  '1.21.1': undefined,
  '1.21.3': undefined,
  '1.21.4': snapshot('1.21.4'),
  '1.21.5': snapshot('1.21.5'),
  '1.21.6': snapshot('1.21.6'),
  '1.21.8': snapshot('1.21.8', '1.21.7'),
  '1.21.10': snapshot('1.21.10', '1.21.9'),
  '1.21.11': snapshot('1.21.11'),
  '26.1': build('26.1.2', '26.1'),
  '26.2': build('26.2'),
  '26.3': build('26.3'),
}

export function noPaperEvent(version: GameVersion): string {
  return `Paper for Minecraft ${version} has no datapack discovery event, which came in 1.21.4. Put the pack’s zip in the server’s world/datapacks folder instead.`
}

export interface PluginDetails {
  readonly name: string
  readonly description: string
  readonly version: GameVersion
}

const RESERVED_NAMES = ['bukkit', 'minecraft', 'mojang', 'spigot', 'paper']

/** The nearest name that Paper takes. It is also safe in a file name and in Kotlin. */
export function pluginName(packName: string): string {
  const name = toGameName(packName)
    .replace(/[^a-z0-9]+/g, '_')
    .replace(/^_|_$/g, '')
  return name === '' ? 'datapack' : RESERVED_NAMES.includes(name) ? `${name}_pack` : name
}

/** A Gradle project whose jar holds the pack and offers it to the server. */
export function paperProject(
  files: ReadonlyMap<string, PackFile>,
  { name: title, description, version }: PluginDetails,
): Map<string, PackFile> {
  const target = PAPER_TARGETS[version]
  if (!target) throw new Error(noPaperEvent(version))
  const name = pluginName(title)
  // The ending keeps it from being a word of Java's, such as `class`.
  const javaPackage = `datapack.${name.replace(/^\d/, '_$&')}_plugin`
  const sources = `src/main/java/${javaPackage.replace('.', '/')}`
  const plugin = { ...target, name, title, description, javaPackage }
  const texts = {
    'README.md': readme(plugin),
    'settings.gradle.kts': `rootProject.name = "${name}"\n`,
    'build.gradle.kts': buildScript(plugin),
    'src/main/resources/paper-plugin.yml': pluginYaml(plugin),
    [`${sources}/PackBootstrap.java`]: bootstrapClass(plugin),
    [`${sources}/PackPlugin.java`]: mainClass(plugin),
  }
  const project = new Map<string, PackFile>()
  for (const [path, text] of Object.entries(texts)) project.set(path, PackFile.fromText(text))
  for (const [path, file] of files) project.set(`src/main/resources/pack/${path}`, file)
  return project
}
