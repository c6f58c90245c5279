import { defineElement } from '../ha/core/define';
import { phrase } from '../words';
import { listCard } from '../words/listing';
import { DoctorCard } from './card';

export function startDoctor(): void {
  defineElement('bobbin-doctor', DoctorCard);
  listCard({
    type: 'bobbin-doctor',
    name: phrase('Bobbin doctor'),
    description: phrase('Lists what is wrong on this dashboard, and how to mend it.'),
  });
}
