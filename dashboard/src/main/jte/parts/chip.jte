@param String name
@param String value
<li><bdi>${name}</bdi><button name="_remove" value="${value}" aria-label="Remove ${name}">×</button></li>
