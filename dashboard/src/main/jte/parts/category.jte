@import dev.kickstand.dashboard.page.TextFormat
@import dev.kickstand.dashboard.stream.CategorySearch
@import dev.kickstand.handler.Controls.Category
@param Category category
@param boolean chosen
<label class="category">
  <input type="radio" name="category" value="${CategorySearch.valueOf(category)}" checked="${chosen}">
  @if(category.thumbnail().startsWith("https://"))
    <img src="${category.thumbnail()}" alt="" loading="lazy">
  @else
    <span class="art" aria-hidden="true">${TextFormat.initial(category.name())}</span>
  @endif
  <span><bdi>${category.name()}</bdi> <small>id ${category.id()}</small></span>
</label>
