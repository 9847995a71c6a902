package dev.kickstand.local.invoke;

import dev.kickstand.local.CommandException;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.net.UnknownHostException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How a container reaches this machine.
 *
 * @param listenOn where a server must listen for that
 * @param samOptions what SAM must tell Docker
 */
public record DockerHost(InetAddress listenOn, List<String> samOptions) {
  static final String NAME = "host.docker.internal";

  /**
   * Docker Desktop passes the name on to loopback. Docker Engine knows it only if told, and its
   * containers reach the machine at the address of its bridge.
   *
   * @param listen an IPv4 address that replaces the one found
   */
  public static DockerHost of(String system, @Nullable String listen) {
    if (listen != null) {
      return new DockerHost(parse(listen), List.of("--add-host", NAME + ":" + listen));
    }
    InetAddress loopback = parse("127.0.0.1");
    return system.startsWith("Linux")
        ? new DockerHost(
            engineBridge().orElse(loopback), List.of("--add-host", NAME + ":host-gateway"))
        : new DockerHost(loopback, List.of());
  }

  private static Optional<InetAddress> engineBridge() {
    try {
      return Optional.ofNullable(NetworkInterface.getByName("docker0"))
          .flatMap(
              bridge -> bridge.inetAddresses().filter(Inet4Address.class::isInstance).findFirst());
    } catch (SocketException e) {
      return Optional.empty();
    }
  }

  /** Never a name, which would be looked up, and never all addresses at once. */
  private static InetAddress parse(String address) {
    String problem =
        "--listen takes one IPv4 address of this machine, such as 172.17.0.1, not '"
            + address
            + "'";
    if (!address.matches("(?!0\\.)((25[0-5]|(2[0-4]|1\\d|[1-9])?\\d)(\\.(?!$)|$)){4}")) {
      throw new CommandException(problem);
    }
    try {
      return InetAddress.getAllByName(address)[0];
    } catch (UnknownHostException e) {
      throw new CommandException(problem, e);
    }
  }
}
