/** @jsxImportSource preact */
import { Fragment } from 'preact';
import { viewerText as text } from '#text/viewer';
import type { GameRecord, Header } from '../../src/core/record.ts';

export const GameHeading = ({ record }: { record: GameRecord }) => (
  <div class="kb-heading">
    <p class="kb-title">{record.title}</p>
    {record.facts.length > 0 && <p class="kb-facts">{record.facts.join(' · ')}</p>}
  </div>
);

export const GameDetails = ({ headers }: { headers: Header[] }) =>
  headers.length === 0 ? null : (
    <details class="kb-details">
      <summary>{text.details}</summary>
      <dl>
        {headers.map(([name, value], index) => (
          <Fragment key={index}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </Fragment>
        ))}
      </dl>
    </details>
  );

export const Faults = ({ faults = [] }: { faults?: string[] }) => (
  <>
    {faults.map((fault, index) => (
      <p key={index} class="kb-fault">
        <strong>{text.fault}</strong> {fault}
      </p>
    ))}
  </>
);
