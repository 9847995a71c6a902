package dev.kickstand.sender;

import dev.kickstand.aws.Aws;
import dev.kickstand.cache.Lazy;
import dev.kickstand.config.Config;
import dev.kickstand.overlay.Connections;
import dev.kickstand.stack.Resource;
import java.net.URI;
import software.amazon.awssdk.core.SdkBytes;
import software.amazon.awssdk.services.apigatewaymanagementapi.ApiGatewayManagementApiClient;
import software.amazon.awssdk.services.apigatewaymanagementapi.model.GoneException;

/** Posts to the overlay's sockets through API Gateway. */
final class GatewayConnections implements Connections {
  private final Lazy<ApiGatewayManagementApiClient> client;

  GatewayConnections(Aws aws, Config environment) {
    client =
        new Lazy<>(
            () ->
                aws.build(
                    ApiGatewayManagementApiClient.builder()
                        .endpointOverride(endpoint(environment))));
  }

  @Override
  public boolean post(String connection, String text) {
    try {
      client
          .get()
          .postToConnection(
              post -> post.connectionId(connection).data(SdkBytes.fromUtf8String(text)));
      return true;
    } catch (GoneException e) {
      return false;
    }
  }

  /** It is the socket's own address, over HTTP. */
  private static URI endpoint(Config environment) {
    return URI.create(
        environment.require(Resource.OVERLAY_SOCKET_URL.name()).replaceFirst("^ws", "http"));
  }
}
