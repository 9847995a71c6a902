@import dev.kickstand.dashboard.form.Input
@import dev.kickstand.dashboard.form.FieldType
@param Input input
@param String scope = ""
!{var field = input.field();}
!{var kind = field.kind();}
!{String id = scope + input.id();}
!{String about = id + "-about";}
!{String invalid = input.wrong() ? "true" : null;}
<div class="field ${kind.isNumber() || (kind == FieldType.CHOICE && field.choices().values().stream().allMatch(label -> label.length() <= 24)) ? "half" : "whole"}">
  @if(kind.isSwitch())
    <label class="toggle"><input type="checkbox" role="switch" class="switch" id="${id}" name="${field.path()}" checked="${!input.value().isEmpty()}" aria-describedby="${about}">${field.label()}</label>
  @elseif(kind == FieldType.STEPS)
    <div class="steps" role="group" aria-label="${field.label()}" aria-describedby="${about}">
      !{var steps = input.steps();}
      @for(int i = 0; i < steps.size(); i++)
        <label>${field.unit()} ${i + 1}
          <select name="${field.path()}" aria-invalid="${invalid}">
            @if(i > 0)<option value="${""}" label="The same"></option>@endif
            @template.parts.options(field = field, chosen = steps.get(i))
          </select>
        </label>
      @endfor
    </div>
  @else
    <label for="${id}">${field.label()}</label>
    @if(kind == FieldType.CHOICE)
      <select id="${id}" name="${field.path()}" aria-invalid="${invalid}" aria-describedby="${about}">
        @template.parts.options(field = field, chosen = input.value())
      </select>
    @elseif(kind == FieldType.MESSAGE || kind == FieldType.LINES || kind == FieldType.JSON)
      <textarea id="${id}" name="${field.path()}" rows="${kind == FieldType.MESSAGE ? 3 : 5}" dir="auto" aria-invalid="${invalid}" aria-describedby="${about}">${input.value()}</textarea>
    @elseif(kind.isNumber())
      <div class="unit"><input id="${id}" name="${field.path()}" value="${input.value()}" inputmode="${kind == FieldType.DECIMAL ? "decimal" : "numeric"}" aria-invalid="${invalid}" aria-describedby="${id}-unit ${about}"><span id="${id}-unit">${field.unit()}</span></div>
    @else
      <input id="${id}" name="${field.path()}" value="${input.value()}" dir="auto" autocapitalize="none" aria-invalid="${invalid}" aria-describedby="${about}">
    @endif
  @endif
  <div id="${about}" class="about">
    @if(input.wrong())<p class="error">${input.error()}</p>@endif
    @if(!input.theirs().isEmpty())<p class="theirs">Saved meanwhile: <bdi>${input.theirs()}</bdi></p>@endif
    @if(!field.hint().isEmpty())<p>${field.hint()}</p>@endif
  </div>
</div>
