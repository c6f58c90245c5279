Bobbin:
  uix-theme: Bobbin
  ha-card-border-radius: 18px
  ha-card-border-width: 0px
  modes:
    light:
      primary-color: '#3949ab'
      primary-background-color: '#eef0f7'
      app-header-background-color: '#eef0f7'
      app-header-text-color: '#1b1d29'
      secondary-text-color: '#53566a'
      ha-card-box-shadow: 0 1px 3px rgba(27, 29, 41, 0.12)
      demo-warm: '#fff1d0'
      demo-cool: '#e0e6ff'
    dark:
      primary-color: '#9fa8ff'
      primary-background-color: '#12131b'
      app-header-background-color: '#12131b'
      card-background-color: '#1e202c'
      secondary-text-color: '#b4b7cb'
      demo-warm: '#40341a'
      demo-cool: '#272d52'
  uix-macros-yaml: |
    is_lit:
      params: [entity_id]
      returns: true
      template: "{%- do returns(is_state(entity_id, 'on')) -%}"
  uix-card: |
    :host(.highlight) ha-card {
      background: linear-gradient(135deg, var(--demo-cool), var(--demo-warm));
    }
  uix-row: |
    :host {
      display: block;
      padding: 2px 8px 2px 2px;
      border-radius: 12px;
      transition: background 0.3s;
      {% if config.entity is defined and is_lit(config.entity) %}
      background: var(--demo-warm);
      {% endif %}
    }
