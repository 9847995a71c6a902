package dev.kickstand.sandbox.call;

import java.math.BigInteger;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.List;
import java.util.stream.Stream;

/**
 * Tells the addresses of the public internet from all others.
 *
 * @see <a href="https://www.iana.org/assignments/iana-ipv4-special-registry">IANA's list for
 *     IPv4</a>
 * @see <a href="https://www.iana.org/assignments/iana-ipv6-special-registry">IANA's list for
 *     IPv6</a>
 */
public final class PublicAddresses {
  private static final List<Range> SPECIAL =
      Stream.of(
              "0.0.0.0/8",
              "10.0.0.0/8",
              "100.64.0.0/10",
              "127.0.0.0/8",
              "169.254.0.0/16",
              "172.16.0.0/12",
              "192.0.0.0/24",
              "192.0.2.0/24",
              "192.88.99.0/24",
              "192.168.0.0/16",
              "198.18.0.0/15",
              "198.51.100.0/24",
              "203.0.113.0/24",
              "224.0.0.0/3",
              "2001::/23",
              "2001:db8::/32",
              "2002::/16",
              "3fff::/20")
          .map(Range::of)
          .toList();

  /** The rest of IPv6 is local, multicast, unassigned, or an IPv4 address in disguise. */
  private static final Range GLOBAL_UNICAST = Range.of("2000::/3");

  private PublicAddresses() {}

  public static boolean include(InetAddress address) {
    return (address instanceof Inet4Address || GLOBAL_UNICAST.contains(address))
        && SPECIAL.stream().noneMatch(range -> range.contains(address));
  }

  /** Whether a host is private on the face of it. No name is resolved. */
  public static boolean excludeOutright(String host) {
    if (!host.matches("\\[.*]|(?:(?:25[0-5]|2[0-4]\\d|1?\\d?\\d)(?:\\.|$)){4}(?<!\\.)")) {
      return host.equals("localhost");
    }
    try {
      return !Stream.of(InetAddress.getAllByName(host)).allMatch(PublicAddresses::include);
    } catch (UnknownHostException malformed) {
      return true;
    }
  }

  private record Range(InetAddress first, int prefixBits) {
    static Range of(String cidr) {
      int slash = cidr.indexOf('/');
      try {
        return new Range(
            InetAddress.getByName(cidr.substring(0, slash)),
            Integer.parseInt(cidr.substring(slash + 1)));
      } catch (UnknownHostException e) {
        throw new IllegalArgumentException(cidr, e);
      }
    }

    boolean contains(InetAddress address) {
      return address.getAddress().length == first.getAddress().length
          && prefix(address).equals(prefix(first));
    }

    private BigInteger prefix(InetAddress address) {
      byte[] bytes = address.getAddress();
      return new BigInteger(1, bytes).shiftRight(Byte.SIZE * bytes.length - prefixBits);
    }
  }
}
