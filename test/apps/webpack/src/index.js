import './card.js';
import './shop.css';
