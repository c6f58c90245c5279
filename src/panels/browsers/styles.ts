import { css } from 'lit';

export const styles = css`
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  li,
  .selection {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
  }
  li {
    border-top: 1px solid var(--divider-color);
  }
  label {
    display: flex;
    flex: 1;
    align-items: center;
    gap: 12px;
    min-width: 0;
    min-height: 48px;
    padding: 4px 0;
    word-break: break-word;
    cursor: pointer;
  }
  input {
    flex: none;
    width: 18px;
    height: 18px;
    accent-color: var(--primary-color);
  }
  small,
  p {
    display: block;
    color: var(--secondary-text-color);
  }
  /* Blocks keep their order when their text runs the other way than the page. */
  small > * {
    display: inline-block;
  }
  small > :not(:last-child) {
    margin-inline-end: 6px;
    padding-inline-end: 6px;
    border-inline-end: 1px solid var(--divider-color);
  }
  .online {
    color: var(--primary-text-color);
  }
  .online::before {
    content: '';
    display: inline-block;
    width: 8px;
    height: 8px;
    margin-inline-end: 4px;
    border-radius: 50%;
    background: var(--success-color);
  }
  ha-icon,
  .buttons {
    display: flex;
  }
  .fold {
    display: none;
  }
  @media (max-width: 600px) {
    .fold {
      display: block;
    }
    .buttons {
      display: none;
      justify-content: flex-end;
      width: 100%;
    }
    [data-unfolded] .buttons {
      display: flex;
    }
  }
`;
