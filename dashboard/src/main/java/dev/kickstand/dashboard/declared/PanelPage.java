package dev.kickstand.dashboard.declared;

import dev.kickstand.dashboard.page.PageContext;
import dev.kickstand.dashboard.page.Routes;
import dev.kickstand.dashboard.page.Section;
import dev.kickstand.dashboard.page.SubmittedForm;
import dev.kickstand.handler.BadInputException;
import dev.kickstand.handler.PageAction;
import dev.kickstand.handler.PageRequest;
import dev.kickstand.handler.Panel;
import dev.kickstand.http.WebResponse;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A feature's own page, and what its buttons do. */
public record PanelPage(
    Section section,
    String intro,
    Function<PageRequest, List<Panel>> panels,
    PageRequests requests) {
  public static final String ACTION = "_action";

  /**
   * What the template shows.
   *
   * @param failed the name of the action that was refused, or an empty text
   */
  public record View(
      String intro,
      List<Panel> panels,
      String search,
      String failed,
      String error,
      SubmittedForm posted) {
    public String typed(PageAction.Content action, String field) {
      return action.name().equals(failed) ? posted.text(field) : "";
    }
  }

  public static String editorOf(Section section) {
    return section.slug() + "/options";
  }

  void addTo(Routes routes) {
    routes.get(section.slug(), context -> show(context, 200, "", ""));
    routes.upload(section.slug(), this::act);
  }

  private WebResponse act(PageContext context) {
    String name = context.posted().text(ACTION);
    Optional<PageAction.Content> action =
        PageAction.find(panels.apply(requests.view(context.id(), context.settings(), "")), name);
    if (action.isEmpty()) {
      return show(
          context,
          409,
          "",
          "Nothing was done, since things had changed after you opened the page. This is how they stand now.");
    }
    try {
      return context.done(section.slug(), action.get().run().apply(requests.action(context)));
    } catch (BadInputException refused) {
      return show(context, 422, name, refused.getMessage());
    }
  }

  private WebResponse show(PageContext context, int status, String failed, String error) {
    PageRequest request = requests.view(context.id(), context.settings(), context.query("q"));
    return context.show(
        status,
        "panels.jte",
        new View(intro, panels.apply(request), request.search(), failed, error, context.posted()));
  }
}
