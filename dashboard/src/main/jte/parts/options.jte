@import dev.kickstand.dashboard.form.Field
@param Field field
@param String chosen
@for(var choice : field.choices().entrySet())
  <option value="${choice.getKey()}" selected="${choice.getKey().equals(chosen)}">${choice.getValue()}</option>
@endfor
