import 'bobbin-elements/inline-worker';
