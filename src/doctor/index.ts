import { defineElement, registerCard } from '../ha/core/define';
import { DoctorCard } from './card';

export function startDoctor(): void {
  defineElement('bobbin-doctor', DoctorCard);
  registerCard({
    type: 'bobbin-doctor',
    name: 'Bobbin doctor',
    description: 'Lists what is wrong on this dashboard, and how to mend it.',
  });
}
