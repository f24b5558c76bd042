package org.borderwave.offline;

import picocli.CommandLine.Command;

/** Groups the commands for terrain. */
@Command(name = "terrain", description = "Manages terrain tiles: terrain fetch.", subcommands = FetchCommand.class)
public final class TerrainCommand {}
