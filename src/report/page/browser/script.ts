// Runs in the reader's browser. The page reads without it, since every mark is a link.
import { setUpCard } from './card.js';
import { setUpStepper } from './stepper.js';

setUpCard();
setUpStepper();
