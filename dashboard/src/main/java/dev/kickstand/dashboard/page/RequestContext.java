package dev.kickstand.dashboard.page;

import dev.kickstand.Platform;
import dev.kickstand.bot.command.Commands;
import dev.kickstand.handler.App;
import dev.kickstand.oauth.AuthorizeEndpoint;
import dev.kickstand.oauth.Session;
import dev.kickstand.oauth.Sessions;
import dev.kickstand.platform.AccountRole;
import dev.kickstand.stack.Services;
import dev.kickstand.web.WebRequest;
import java.net.URI;
import java.util.List;
import java.util.Optional;

/** A request, and what it can be answered with. Nobody has been let in yet. */
public record RequestContext(WebRequest request, Services services, App app, Commands commands) {
  public Sessions sessions() {
    return new Sessions(services.channels(), services.accessPolicy(), services.stack().clock());
  }

  public Optional<Session> session() {
    return sessions().of(request);
  }

  /** Empty if it is absent. */
  public String query(String name) {
    return request.query().first(name).orElse("").strip();
  }

  public URI publicUrl() {
    return services.platforms().access().publicUrl();
  }

  public URI signInAddress(Platform platform) {
    return AuthorizeEndpoint.address(publicUrl(), platform, AccountRole.STREAMER);
  }

  public List<Platform> platformsOn() {
    return services.platforms().known().stream().filter(services.platforms()::isOn).toList();
  }
}
