export { default as cjkFriendly } from 'markdown-it-cjk-friendly';
