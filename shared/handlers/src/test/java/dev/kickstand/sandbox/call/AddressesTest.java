package dev.kickstand.sandbox.call;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The guard as a pure function. Nothing here opens a connection. */
class AddressesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.0.0.0",
        "10.255.255.255",
        "100.64.0.0",
        "100.127.255.255",
        "127.1.2.3",
        "169.254.0.1",
        "172.16.0.0",
        "172.31.255.255",
        "192.0.0.8",
        "192.168.1.1",
        "198.19.0.1",
        "224.0.0.1",
        "255.255.255.255",
        "::",
        "::1",
        "::ffff:10.0.0.1",
        "::10.0.0.1",
        "64:ff9b::a00:1",
        "2002:a00:1::",
        "2001::1",
        "2001:db8::1",
        "fc00::1",
        "fd00::1",
        "fe80::1",
        "fec0::1",
        "ff02::1"
      })
  void isNotPublic(String literal) throws UnknownHostException {
    assertThat(PublicAddresses.include(InetAddress.getByName(literal))).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "9.255.255.255",
        "11.0.0.0",
        "100.63.255.255",
        "100.128.0.0",
        "169.255.0.0",
        "172.15.255.255",
        "172.32.0.0",
        "192.169.0.0",
        "223.255.255.255",
        "::ffff:11.0.0.0",
        "2001:200::",
        "2a00::1"
      })
  void isPublic(String literal) throws UnknownHostException {
    assertThat(PublicAddresses.include(InetAddress.getByName(literal))).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "file:///a",
        "ftp://a.test/",
        "jar:http://a.test/!/",
        "//a.test",
        "http://",
        "http://a.test@b.test/",
        "http://a.test\\@b.test/",
        "http://a.test:99999/",
        "http://a b.test/"
      })
  void isNoWebAddress(String text) {
    assertThat(WebAddress.parse(text)).isEmpty();
    assertThat(WebAddress.parse("http://a.test/").orElseThrow().hasOriginOf(text)).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "HTTPS://A.test:443/x, true",
    "http://a.test/, false",
    "https://a.test:444/, false",
    "https://a.test.b.test/, false"
  })
  void anOriginIsASchemeAHostAndAPort(String other, boolean same) {
    assertThat(WebAddress.parse("https://a.test/").orElseThrow().hasOriginOf(other))
        .isEqualTo(same);
  }

  @ParameterizedTest
  @CsvSource({
    "c, https://a.test/x/c",
    "../c d, https://a.test/c%20d",
    "?e=f, https://a.test/x/y?e=f",
    "//b.test/, https://b.test/",
    "/c#d, https://a.test/c"
  })
  void aRedirectMayBeRelative(String location, URI expected) {
    assertThat(WebAddress.parse("https://a.test/x/y?z").orElseThrow().resolve(location))
        .hasValue(new WebAddress(expected));
  }
}
