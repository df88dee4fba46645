// The text of a Paper plugin's project. Only `title` and `description` hold what a user typed.

interface Plugin {
  readonly name: string
  readonly title: string
  readonly description: string
  readonly javaPackage: string
  readonly dependency: string
  readonly apiVersion: string
  readonly java: number
}

/** A string literal in ASCII that Java and YAML both read back as the text. */
function quoted(text: string): string {
  return JSON.stringify(text).replace(
    /[^ -~]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
}

export function pluginYaml({ name, description, javaPackage, apiVersion }: Plugin): string {
  return `name: ${quoted(name)}
version: "1.0.0"
description: ${quoted(description)}
api-version: ${quoted(apiVersion)}
main: ${javaPackage}.PackPlugin
bootstrapper: ${javaPackage}.PackBootstrap
`
}

export function buildScript({ dependency, java }: Plugin): string {
  return `plugins {
    java
}

repositories {
    mavenCentral()
    maven("https://repo.papermc.io/repository/maven-public/")
}

dependencies {
    compileOnly("io.papermc.paper:paper-api:${dependency}")
}

java {
    toolchain.languageVersion.set(JavaLanguageVersion.of(${java}))
}
`
}

export function mainClass({ javaPackage }: Plugin): string {
  return `package ${javaPackage};

import org.bukkit.plugin.java.JavaPlugin;

/** Paper needs a main class. The pack is registered earlier, by {@link PackBootstrap}. */
public final class PackPlugin extends JavaPlugin {}
`
}

export function bootstrapClass({ javaPackage, title }: Plugin): string {
  return `package ${javaPackage};

import io.papermc.paper.datapack.DatapackRegistrar;
import io.papermc.paper.plugin.bootstrap.BootstrapContext;
import io.papermc.paper.plugin.bootstrap.PluginBootstrap;
import io.papermc.paper.plugin.lifecycle.event.types.LifecycleEvents;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import net.kyori.adventure.text.Component;

public final class PackBootstrap implements PluginBootstrap {
    private static final String TITLE = ${quoted(title)};

    @Override
    public void bootstrap(BootstrapContext context) {
        // The server forgets the pack each time it looks for packs, so it is offered every time.
        context.getLifecycleManager()
            .registerEventHandler(LifecycleEvents.DATAPACK_DISCOVERY, event -> offer(event.registrar()));
    }

    private static void offer(DatapackRegistrar registrar) {
        URL folder = PackBootstrap.class.getResource("/pack");
        if (folder == null) {
            throw new IllegalStateException("The jar has no pack folder.");
        }
        try {
            var pack = registrar.discoverPack(folder.toURI(), "pack",
                options -> options.title(Component.text(TITLE)).autoEnableOnServerStart(true));
            if (pack == null) {
                throw new IllegalStateException("The server could not read pack/pack.mcmeta.");
            }
        } catch (IOException | URISyntaxException cause) {
            throw new IllegalStateException("The pack in the jar could not be opened.", cause);
        }
    }
}
`
}

export function readme({ name, apiVersion, java }: Plugin): string {
  return `# ${name}

A Paper plugin that carries a data pack, for Paper ${apiVersion}.

1. Install JDK ${java} and Gradle 9.1 or later.
2. Run \`gradle build\` in this folder.
3. Copy \`build/libs/${name}.jar\` to the server's \`plugins\` folder and restart the server.

\`/datapack list\` then shows the pack, whose id is \`${name}/pack\`. It is enabled at every start.

To update it, replace \`src/main/resources/pack\` and build again.
`
}
