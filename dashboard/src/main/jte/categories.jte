@import dev.kickstand.dashboard.stream.CategorySearch
@param CategorySearch search
<p class="muted" role="status">${search.summary()}</p>
<div class="categories">
  @for(var category : search.found())
    @template.parts.category(category = category, chosen = search.exact().orElse(null) == category)
  @endfor
</div>
<input type="hidden" name="_searched" value="${search.query()}">
