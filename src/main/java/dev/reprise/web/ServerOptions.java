package dev.reprise.web;

import java.net.InetSocketAddress;
import java.nio.file.Path;

/**
 * How the server was started.
 *
 * @param noAuth whether a proxy does the login
 * @param htdocs files that override the static ones
 * @param views templates that override the pages
 */
public record ServerOptions(InetSocketAddress address, boolean noAuth, Path htdocs, Path views) {}
