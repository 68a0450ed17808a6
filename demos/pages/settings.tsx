import {
  animate,
  Box,
  Button,
  Checkbox,
  CircularProgress,
  Column,
  computed,
  Control,
  DefaultTextStyle,
  Easing,
  HSVColor,
  RoundRect,
  Row,
  ScrollView,
  signal,
  Slider,
  Spacer,
  Text,
  tween,
  WidgetTheme,
  type Child,
  type Prop,
  type Signal,
} from 'drawscope';
import type { About } from '../gallery/demo.js';
import { FONT, theme } from '../gallery/theme.js';
import { ColorPicker } from './settings/color-picker.js';

export const about: About = {
  title: 'Settings panel',
  summary: 'Widgets and an HSV colour picker, all on the canvas. Try Tab, the arrow keys or a screen reader.',
  group: 'Controls',
  order: 0,
};

const WIDE = 700;

function Card({ title, note, children }: { title: string; note?: Prop<string>; children: Child }) {
  return (
    <Control role="group" label={title}>
      <Column width="fill" padding={20} gap={14}>
        <RoundRect cornerRadius={16} fill={theme.page} />
        <Row width="fill" alignment="baseline" arrangement="spaceBetween">
          <Text text={title} fontSize={17} fontWeight="bold" />
          <Text text={note} fill={theme.muted} />
        </Row>
        {children}
      </Column>
    </Control>
  );
}

function Level({
  label,
  value,
  max,
  unit,
}: {
  label: string;
  value: Signal<number>;
  max: number;
  unit: string;
}) {
  return (
    <Row width="fill" gap={12} alignment="center">
      <Text text={label} width={72} />
      <Slider label={label} value={value} max={max} step={1} weight={1} />
      <Text text={() => `${value.value}${unit}`} width={40} textAlign="end" fill={theme.muted} />
    </Row>
  );
}

function Backup() {
  const progress = signal(0.65);
  const isBusy = signal(false);
  async function run() {
    if (isBusy.value) return;
    isBusy.value = true;
    progress.value = 0;
    await animate(progress, 1, tween({ duration: 2500, easing: Easing.linear() }));
    isBusy.value = false;
  }

  return (
    <Row width="fill" gap={10} alignment="center">
      <CircularProgress label="Backed up" progress={progress} width={60}>
        <Text text={() => `${Math.round(progress.value * 100)}%`} fontSize={13} />
      </CircularProgress>
      <Spacer weight={1} />
      <Button
        label="Restore"
        enabled={false}
        background={null}
        stroke={theme.muted}
        foreground={theme.text}
        tooltip="There is nothing to restore yet"
      />
      <Button
        label="Back up"
        onClick={run}
        tooltip="Copies your settings to nowhere"
        tooltipPlacement="top"
      />
    </Row>
  );
}

export default function Settings() {
  const color = signal(HSVColor.from('#4f5fe8'));
  const [corners, volume] = [signal(8), signal(70)];
  const [notify, sounds, digest] = [signal(true), signal(true), signal(false)];
  const onAccent = computed(() => (color.value.toColor().luminance > 0.3 ? '#10132b' : 'white'));

  const appearance = (
    <Card title="Accent colour" note={() => color.value.toColor().toString().toUpperCase()}>
      <ColorPicker color={color} />
      <Level label="Corners" value={corners} max={18} unit=" px" />
    </Card>
  );
  const others = [
    <Card title="Notifications">
      <Checkbox label="Allow notifications" checked={notify} />
      <Control enabled={notify}>
        <Column width="fill" gap={14}>
          <Checkbox label="Send a weekly digest" checked={digest} />
          <Checkbox label="Play a sound" checked={sounds} />
          <Control enabled={sounds}>
            <Level label="Volume" value={volume} max={100} unit="%" />
          </Control>
        </Column>
      </Control>
    </Card>,
    <Card title="Backup">
      <Backup />
    </Card>,
  ];

  return (
    <DefaultTextStyle fontFamily={FONT} fontSize={15} fill={theme.text}>
      <WidgetTheme accentColor={color} contentColor={onAccent} cornerRadius={corners}>
        <ScrollView label="Settings">
          <Box width="fill" padding={16} alignment="topCenter">
            {({ size }) =>
              size.width < WIDE ? (
                <Column width="fill" maxWidth={420} gap={16}>
                  {appearance}
                  {others}
                </Column>
              ) : (
                <Row width="fill" maxWidth={800} gap={16} padding={{ top: 24 }}>
                  <Column weight={1}>{appearance}</Column>
                  <Column weight={1} gap={16}>
                    {others}
                  </Column>
                </Row>
              )
            }
          </Box>
        </ScrollView>
      </WidgetTheme>
    </DefaultTextStyle>
  );
}
