// Messages on their way to the server. Streamlit keeps only a component's latest value, and can drop
// one that crosses a rerun. So the whole queue is sent, again and again, until it is acknowledged.

const RETRY_MILLISECONDS = 1200;

export class Outbox {
  client = Math.random().toString(36).slice(2);
  serial = 0;
  pending = [];

  // Takes each update of the component that the messages go through.
  connect(component) {
    this.component = component;
    const [client, serial] = component.data.acknowledged;
    if (client === this.client) this.pending = this.pending.filter((message) => message.serial > serial);
  }

  send(message) {
    this.pending.push({ ...message, serial: ++this.serial });
    this.transmit();
  }

  transmit() {
    clearTimeout(this.retry);
    if (!this.pending.length || !this.component.parentElement.isConnected) return;
    const isHushed = Date.now() < this.component.parentElement.quietUntil;
    if (!isHushed) this.component.setStateValue("outbox", { client: this.client, messages: [...this.pending], sent: Date.now() });
    this.retry = setTimeout(() => this.transmit(), RETRY_MILLISECONDS);
  }
}
